// Whatever QuickJS does otherwise than Node is either made to match, or calls `unlike`, after which
// the run proves nothing. These files wrap the simulated console, dates and timers, so they follow.
import './errors.ts';
import './numbers.ts';
import './sort.ts';
import './console.ts';
import './clone.ts';
import './globals.ts';
import './timers.ts';
import './reflection.ts';
import './calendar.ts';
