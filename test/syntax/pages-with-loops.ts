/** Once it has run, the title of the top page is `012`. */
export const LOOP = 'for(i=0;i!=3;i++)top.document.title+=i';

const CLICK = '<script>document.querySelector("a,button").click()</script>';

/** Chromium runs the loop in each, as test/browser/pages.test.ts shows. */
export const CHECKED_PAGES = [
  `<svg><script src="x">${LOOP}</script></svg>`,
  `<svg><foreignObject><script>${LOOP}</script></foreignObject></svg>`,
  `<math><mtext><script>${LOOP}</script></mtext></math>`,
  `<script language="JavaScript1.2">${LOOP}</script>`,
  `<div><template shadowrootmode="open"><script>${LOOP}</script></template></div>`,
  `<body onload="${LOOP}">`,
  `<svg ONLOAD = '${LOOP}'id=a></svg>`,
  `<img src="" onerror=${LOOP}>`,
  `<select><img src="" onerror="${LOOP}"></select>`,
  `<select><style><!--</style><script>${LOOP}</script>--></select>`,
  `<iframe src=" JavaScript:${LOOP};void 0"></iframe>`,
  `<b><a onclick="${LOOP};return false"><p></b>misnested</a>${CLICK}`,
  `<form><button formaction="javascript:${LOOP};void 0"></button></form>${CLICK}`,
];

/** Chromium runs the loop in these too, but it does not stand in the page as code. */
export const REFUSED_PAGES = [
  `<svg><script>f<!---->${LOOP.slice(1)}</script></svg>`,
  `<svg><script>f<g></g>${LOOP.slice(1)}</script></svg>`,
  `<svg><script>//&#10${LOOP}</script></svg>`,
  `<iframe srcdoc="&lt;script>${LOOP}&lt;/script>"></iframe>`,
  `<iframe srcdoc="<iframe srcdoc='<body onload=${LOOP}>'></iframe>"></iframe>`,
  `<script src="data:,${LOOP}"></script>`,
  `<svg><script href="data:,${LOOP}"/></svg>`,
  `<script type="importmap">{"imports":{"a":"data:text/javascript,let i;${LOOP}"}}</script><script type="module">import 'a'</script>`,
  `<body onload="//&#10;${LOOP}">`,
  `<body><body onload="${LOOP}">`,
  `<iframe src="javascript:0//%0A${LOOP};void 0"></iframe>`,
  `<iframe src="java&#9;script:${LOOP};void 0"></iframe>`,
];

/** Chromium runs nothing in these. */
export const QUIET_PAGES = [
  `<math><script>${LOOP}</script></math>`,
  `<svg><script href="data">${LOOP}</script></svg>`,
  `<iframe srcdoc="<p>${LOOP}</p>"></iframe>`,
  `<p title="javascript:${LOOP}" online="yes please" onclick="">`,
  '<a href="javascript:void(0);"></a><a href="javascript:;"></a>',
];
