/** Mulang cannot read Ruby or PHP, so each exercise is also written in JavaScript, to compare. */
export interface Exercise {
  title: string;
  /** Those that expectations ask about. */
  names: string[];
  JavaScript: string;
  Php: string;
  Ruby: string;
  /** The answers that differ from JavaScript's on purpose, by the reason. */
  differences?: Partial<Record<'Php' | 'Ruby', Record<string, string[]>>>;
}

const LOOP_VARIABLE = {
  'only JavaScript declares the variable of a loop': ['* Declares:item', '* DeclaresVariable:item'],
};
const WHOLE_CLASS = { 'to name a class is to reach all of it': ['Car DeclaresClass'] };
const MAP = {
  '`map` is an operator, and a call only if it is asked for by name': [
    '* Calls',
    '* Calls:WithNonliteral',
    'squares Calls',
  ],
};

export const EXERCISES: Exercise[] = [
  {
    title: 'functions',
    names: ['double', 'quadruple', 'number'],
    JavaScript: `function double(number) { return number * 2; }
      function quadruple(number) { return double(double(number)); }`,
    Php: `<?php function double($number) { return $number * 2; }
      function quadruple($number) { return double(double($number)); } ?>`,
    Ruby: `def double(number) number * 2 end
      def quadruple(number) double(double(number)) end`,
  },
  {
    title: 'recursion',
    names: ['factorial', 'number'],
    JavaScript: `function factorial(number) {
      if (number <= 1) return 1;
      return number * factorial(number - 1); }`,
    Php: `function factorial($number) {
      if ($number <= 1) return 1;
      return $number * factorial($number - 1); }`,
    Ruby: `def factorial(number)
        return 1 if number <= 1
        number * factorial(number - 1)
      end`,
  },
  {
    title: 'a loop with a condition',
    names: ['halvings', 'steps', 'size'],
    JavaScript: `function halvings(size) {
      let steps = 0;
      while (size > 1) { size /= 2; steps += 1; }
      return steps; }`,
    Php: `function halvings($size) {
      $steps = 0;
      while ($size > 1) { $size /= 2; $steps++; }
      return $steps; }`,
    Ruby: `def halvings(size)
        steps = 0
        while size > 1 do size /= 2; steps += 1 end
        steps
      end`,
  },
  {
    title: 'a loop over a list',
    names: ['evens', 'found', 'item'],
    JavaScript: `function evens(items) {
      let found = [];
      for (let item of items) { if (item % 2 === 0) found.push(item); }
      return found; }`,
    Php: `function evens($items) {
      $found = [];
      foreach ($items as $item) { if ($item % 2 === 0) $found[] = $item; }
      return $found; }`,
    Ruby: `def evens(items)
        found = []
        items.each { |item| found << item if item % 2 == 0 }
        found
      end`,
    differences: {
      Php: LOOP_VARIABLE,
      Ruby: {
        ...LOOP_VARIABLE,
        '`each` is also a call': ['* Calls', '* Calls:WithNonliteral', 'evens Calls'],
      },
    },
  },
  {
    title: 'conditionals that smell',
    names: ['allowed', 'member'],
    JavaScript: `function allowed(age, member) {
      if (age === null) return null;
      if (age >= 18 && member === true) { return true; } else { return false; } }`,
    Php: `function allowed($age, $member) {
      if ($age === null) return null;
      if ($age >= 18 and $member === true): return true; else: return false; endif; }`,
    Ruby: `def allowed(age, member)
        return nil if age.nil?
        if age >= 18 && member == true then true else false end
      end`,
  },
  {
    title: 'indexing',
    names: ['rotate', 'items', 'first'],
    JavaScript: `function rotate(items) {
      let first = items[0]; items[items.length - 1] = first; }`,
    Php: `function rotate($items) {
      $first = $items[0]; $items[count($items) - 1] = $first; }`,
    Ruby: `def rotate(items)
        first = items[0]; items[items.size - 1] = first
      end`,
  },
  {
    title: 'classes',
    names: ['Car', 'Engine', 'engine', 'drive', 'start'],
    JavaScript: `class Engine { start() { return 1; } }
      class Car {
        constructor() { this.engine = new Engine(); }
        drive() { return this.engine.start(); } }`,
    Php: `class Engine { function start() { return 1; } }
      class Car {
        function __construct() { $this->engine = new Engine(); }
        function drive() { return $this->engine->start(); } }`,
    Ruby: `class Engine; def start = 1; end
      class Car
        def initialize; @engine = Engine.new; end
        def drive; @engine.start; end
      end`,
    differences: { Php: WHOLE_CLASS, Ruby: WHOLE_CLASS },
  },
  {
    title: 'inheritance',
    names: ['Animal', 'Dog', 'sound', 'speak'],
    JavaScript: `class Animal { speak() { return this.sound(); } }
      class Dog extends Animal { sound() { return 'woof'; } }
      class Cat extends Animal { sound() { return 'meow'; } }`,
    Php: `class Animal { function speak() { return $this->sound(); } }
      class Dog extends Animal { function sound() { return 'woof'; } }
      class Cat extends Animal { function sound() { return "meow"; } }`,
    Ruby: `class Animal; def speak; sound; end; end
      class Dog < Animal; def sound; 'woof'; end; end
      class Cat < Animal; def sound; "meow"; end; end`,
  },
  {
    title: 'exceptions',
    names: ['check', 'attempt', 'Refusal'],
    JavaScript: `function check(amount) { if (!amount) throw new Refusal('empty'); }
      function attempt() { try { check(0); } catch (problem) {} }`,
    Php: `function check($amount) { if (!$amount) throw new Refusal('empty'); }
      function attempt() { try { check(0); } catch (Exception $problem) {} }`,
    Ruby: `def check(amount) raise Refusal, 'empty' unless amount end
      def attempt
        check(0)
      rescue => problem
      end`,
    differences: {
      Ruby: {
        'a call at the end of a method is its result': [
          '* DeclaresFunction',
          '* DeclaresFunction:attempt',
          '* DeclaresProcedure:attempt',
          '* Returns',
          '* Returns:WithNonliteral',
        ],
      },
    },
  },
  {
    title: 'lambdas',
    names: ['squares', 'items'],
    JavaScript: `function squares(items) { return items.map((item) => item ** 2); }`,
    Php: `function squares($items) { return array_map(fn($item) => $item ** 2, $items); }`,
    Ruby: `def squares(items) items.map { |item| item ** 2 } end`,
    differences: {
      Php: {
        ...MAP,
        'the list is the last argument, and is only passed on': [
          'squares smell:HasRedundantParameter',
        ],
      },
      Ruby: MAP,
    },
  },
  {
    title: 'printing',
    names: ['greet', 'name'],
    JavaScript: 'function greet(name) { console.log(`Hello ${name}`); } greet("Ada");',
    Php: 'function greet($name) { echo "Hello $name"; } greet("Ada");',
    Ruby: 'def greet(name) puts "Hello #{name}" end; greet "Ada"',
  },
  {
    title: 'cases',
    names: ['days', 'month'],
    JavaScript: `function days(month) {
      switch (month) { case 2: return 28; default: return 31; } }`,
    Php: `function days($month) {
      switch ($month) { case 2: return 28; default: return 31; } }`,
    Ruby: `def days(month)
        case month when 2 then 28 else 31 end
      end`,
  },
];
