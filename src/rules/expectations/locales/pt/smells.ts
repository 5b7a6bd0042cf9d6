import { MOST_METHODS, MOST_PARAMETERS } from '../../smells/catalogue/design.ts';
import { MOST_STATEMENTS } from '../../smells/catalogue/size.ts';
import type { SmellWords } from '../../query.ts';

export const SMELLS: Record<string, SmellWords> = {
  HasRedundantIf: {
    description: 'um `if` que só escolhe entre `true` e `false`',
    message: 'Isto só escolhe entre `true` e `false`.',
    hint: 'A condição já dá a resposta. Use-a diretamente, ou negue-a se precisar do contrário.',
  },
  HasEmptyIfBranches: {
    description: 'um `if` com os ramos vazios',
    message: 'Este `if` não faz nada, porque não há código nele.',
    hint: 'Complete-o ou remova-o. Um `;` logo depois da condição também pode encerrar um `if`.',
  },
  ShouldInvertIfCondition: {
    description: 'um `if` com código só no `else`',
    message: 'Este `if` só tem código no `else`.',
    hint: 'Faça a pergunta contrária e mova o código para o primeiro ramo.',
  },
  HasEqualIfBranches: {
    description: 'um `if` com os dois ramos iguais',
    message: 'Os dois ramos são iguais, então a condição não faz diferença.',
    hint: 'Mude um dos ramos, ou deixe o código uma só vez e remova a condição.',
  },
  HasUnreachableCode: {
    description: 'código inalcançável',
    message: 'Este código nunca é executado, porque o anterior não deixa chegar até aqui.',
    hint: 'Coloque-o antes ou remova-o.',
  },
  DiscardsExceptions: {
    description: 'uma captura de exceções que está vazia ou só imprime',
    message: 'Ao capturar a exceção assim, o programa segue como se nada tivesse falhado.',
    hint: 'Trate o erro aqui, ou deixe que ele chegue a um código que possa tratá-lo.',
  },
  HasRedundantLocalVariableReturn: {
    description: 'uma variável criada só para ser retornada',
    message: 'Esta variável é criada só para ser retornada na linha seguinte.',
    hint: 'Retorne o valor diretamente.',
  },
  HasRedundantLambda: {
    description: 'uma função anônima que só repassa seu parâmetro',
    message: 'Esta função só repassa seu parâmetro a outra função.',
    hint: 'Você pode usar essa outra função diretamente, se ela receber só esse argumento.',
  },
  HasRedundantParameter: {
    description: 'uma função com nome que só repassa seus parâmetros',
    message: 'Esta função só repassa o que recebe.',
    hint: 'Veja se é possível usar a outra função diretamente.',
  },
  HasLongParameterList: {
    description: `uma função ou método com mais de ${MOST_PARAMETERS} parâmetros`,
    message: `Esta função tem mais de ${MOST_PARAMETERS} parâmetros, e é fácil confundi-los.`,
    hint: 'Agrupe os valores que andam juntos, ou divida a função.',
  },
  HasTooManyMethods: {
    description: `um objeto ou classe com mais de ${MOST_METHODS} métodos`,
    message: `Isto tem mais de ${MOST_METHODS} métodos, então provavelmente faz várias tarefas.`,
    hint: 'Divida em partes que façam uma só tarefa cada.',
  },
  UsesNamedSelfReference: {
    description: 'um método que se refere ao próprio objeto pelo nome',
    message: 'Este método se refere ao próprio objeto pelo nome.',
    hint: 'Escreva `this` ou `self`. Em JavaScript, o método não deve ser uma arrow function.',
  },
  HasRedundantBooleanComparison: {
    description: 'uma comparação com `true` ou `false`',
    message: 'Não é preciso comparar com `true` nem com `false`.',
    hint: 'Use o próprio valor, ou negue-o se precisar do contrário.',
  },
  DoesNilTest: {
    description: 'uma comparação com o valor nulo',
    message: 'Isto compara um valor com o valor nulo.',
    hint: 'Veja se o valor pode existir sempre, por exemplo como uma lista vazia ou um valor padrão.',
  },
  DoesTypeTest: {
    description: 'uma comparação com uma string fixa',
    message: 'Isto decide o que fazer comparando com uma string fixa.',
    hint: 'Se a string representa um tipo de coisa, dê a cada tipo seu próprio método.',
  },
  ShouldUseStrictComparators: {
    description: '`==` ou `!=`',
    message: '`==` e `!=` convertem os valores antes de compará-los, então `0 == ""` é verdadeiro.',
    hint: 'Escreva `===` ou `!==`.',
  },
  HasAssignmentCondition: {
    description: 'uma atribuição como condição',
    message: 'Esta condição altera um valor em vez de compará-lo.',
    hint: 'Para comparar, escreva `==`, ou `===` em JavaScript. Para atribuir, use uma linha separada.',
  },
  HasAssignmentReturn: {
    description: 'uma atribuição dentro de um `return`',
    message: 'Este `return` também altera um valor.',
    hint: 'Atribua em uma linha e retorne na seguinte. Para comparar, escreva `==`, ou `===` em JavaScript.',
  },
  ReturnsNil: {
    description: 'um `return` do valor nulo',
    message: 'Isto retorna o valor nulo, e quem chamar terá de verificar isso toda vez.',
    hint: 'Retorne um valor que possa ser usado, ou lance um erro.',
  },
  DoesConsolePrint: {
    description: 'código que imprime no console',
    message: 'Isto imprime no console.',
    hint: 'Retorne o valor, para que outro código possa usá-lo. Remova as impressões que sobraram da depuração.',
  },
  'JavaScript#UsesVarInsteadOfLet': {
    description: '`var`',
    message: 'Uma variável criada com `var` é visível fora do seu bloco.',
    hint: 'Escreva `let`, ou `const` se ela nunca muda.',
  },
  HasTooShortIdentifiers: {
    description: 'um nome curto demais',
    message: 'Este nome é curto demais.',
    hint: 'Escolha um nome que diga o que ele guarda ou faz.',
  },
  HasWrongCaseIdentifiers: {
    description: 'um nome escrito em outro estilo',
    message: 'Este nome não segue o estilo deste curso.',
    hint: 'Troque-o em todos os lugares em que é usado.',
  },
  HasMisspelledIdentifiers: {
    description: 'um nome com uma palavra que não está no dicionário',
    message: 'Este nome tem uma palavra que não está no dicionário.',
    hint: 'Confira a ortografia e escreva as palavras por extenso.',
  },
  HasDeclarationTypos: {
    description: 'uma declaração com um nome quase igual ao pedido',
    message: 'Este nome parece ter um erro de digitação.',
    hint: 'O nome deve ser exatamente igual, inclusive nas maiúsculas.',
  },
  HasUsageTypos: {
    description: 'um nome quase igual ao pedido',
    message: 'Este nome parece ter um erro de digitação.',
    hint: 'O nome deve ser exatamente igual, inclusive nas maiúsculas.',
  },
  HasCodeDuplication: {
    description: 'uma função com o mesmo corpo que outra',
    message: 'Isto tem o mesmo corpo que uma função anterior.',
    hint: 'Deixe o código em uma só função e chame-a a partir da outra.',
  },
  HasEmptyRepeat: {
    description: 'um `repeat` vazio',
    message: 'Este `repeat` não faz nada, porque não há código nele.',
    hint: 'Complete-o ou remova-o.',
  },
  HasRedundantRepeat: {
    description: 'um `repeat` executado uma só vez',
    message: 'Este `repeat` é executado uma só vez.',
    hint: 'Mantenha o código e remova o `repeat`.',
  },
  HasRedundantGuards: {
    description: 'guardas que só escolhem entre verdadeiro e falso',
    message: 'Estas guardas só escolhem entre verdadeiro e falso.',
    hint: 'A condição já dá a resposta. Use-a diretamente, ou negue-a se precisar do contrário.',
  },
  ShouldUseOtherwise: {
    description: '`True` como última guarda',
    message: 'A última guarda é `True`.',
    hint: 'Escreva `otherwise`, que deixa claro que ela cobre os demais casos.',
  },
  HasRedundantReduction: {
    description: 'um `is` sem nada a calcular',
    message: 'Este `is` não tem nada a calcular.',
    hint: 'Use o valor diretamente.',
  },
  IsLongCode: {
    description: `uma função com mais de ${MOST_STATEMENTS} instruções seguidas`,
    message: `Aqui há mais de ${MOST_STATEMENTS} instruções seguidas.`,
    hint: 'Leve cada etapa para uma função com seu próprio nome.',
  },
  OverridesEqualOrHashButNotBoth: {
    description: 'uma classe que redefine a igualdade ou o hash, mas não ambos',
    message: 'Esta classe redefine a igualdade ou o hash, mas não ambos.',
    hint: 'Redefina os dois, para que objetos iguais tenham o mesmo hash.',
  },
  UsesCut: {
    description: 'o corte (`!`)',
    message: 'Este corte (`!`) descarta outras soluções.',
    hint: 'Escreva condições que digam quando cada cláusula se aplica.',
  },
  UsesFail: {
    description: '`fail`',
    message: 'Isto usa `fail` para forçar uma falha.',
    hint: 'Descreva o que é verdadeiro: o resto já é falso. Se precisar, use `not` ou `forall`.',
  },
  UsesUnificationOperator: {
    description: 'o operador de unificação (`=`)',
    message: 'Isto unifica de forma explícita, com `=`.',
    hint: 'Escreva o valor, ou a mesma variável, diretamente onde for preciso.',
  },
};
