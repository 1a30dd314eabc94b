import { ROOM_NOUN } from '../rooms/room-columns.js';
import { anyOf, fold } from '../text.js';
import { WHO, WISH } from './vocabulary.js';

/**
 * What a question asks for. `reluctant` is a keep-apart put softly, `insistent` a wish that also says "must", and
 * `unclear` has a "not" that could go either way.
 */
export type Intent = 'avoid' | 'reluctant' | 'dislike' | 'must' | 'insistent' | 'wish' | 'unclear' | 'none';

const NOT =
  'not|never|dont|doesnt|cant|cannot|wont|wouldnt|shouldnt|mustnt|couldnt|unable|unwilling|nicht|keinen|pas|jamais|niet|nao';
const SHARE =
  'shar(?:e|ing)|room(?:ed|ing)?|bunk\\w*|live|stay|sleep|placed?|paired|pair|put|housed|matched|with|together';
const LONGEST = 600;

const NEGATION = anyOf(NOT, 'without|except|less|non', 'no (?!\\d|$)\\w+');
const HARMLESS = new RegExp(
  [
    `(?:${NOT}) (?:mind|guarantee\\w*|be guaranteed|promise\\w*|required|binding|sure|know|(?:list|name|put|write|enter|include) (?:yourself|your own))`,
    'no (?:preferences?|guarantees?|more than|particular order|order|nicknames)|not in (?:any )?order|at least|non (?:binding|smok\\w+)',
  ].join('|'),
  'g',
);
const INSEPARABLE = anyOf(`(?:${NOT}) (?:\\w+ ){0,3}(?:separated?|split|parted|apart|without)`);
const KEEP_APART = anyOf(
  'avoid\\w*|apart|separat\\w+|away from|exclu\\w+|conflicts?|clash\\w*|incompatib\\w+|veto\\w*|(?:black|block|deny) ?list\\w*|blocked|banned',
  'no go|unwanted|unacceptable|anti|refuse|enem(?:y|ies)|uncomfortable|unhappy|object|(?:problems?|issues?|trouble|difficult\\w*) (?:\\w+ )?with',
  `(?:${NOT}) (?:\\w+ ){0,5}(?:${SHARE}|want\\w*|like|comfortable|get (?:on|along)|room ?mates?|mit|teilen|zusammen|avec|partager|met|delen|com)`,
  'no (?:\\w+ ){0,2}(?:compartir|quier\\w+|gustaria)|non (?:\\w+ ){0,2}condividere|^no (?:share|room with)|(?:room ?mates?|share|room) (?:not|never)$',
  'vermeiden|ausschluss|getrennt|eviter|evitar|evitare|vermijden',
);
const SOFTLY = anyOf('rather|prefer\\w*|ideally|if possible|like|uncomfortable|unhappy|lieber|liever');
const DISLIKE = anyOf('dislikes?|least|worst|last choice');
const MUST = anyOf(
  `(?:must|needs?|needed|(?:have|has) to|required?|always|essential) (?:\\w+ ){0,3}(?:${SHARE})`,
  `(?:required|mandatory|compulsory|essential|fixed|guaranteed|locked|confirmed|assigned|allocated|preassigned|reserved|forced) (?:\\w+ )?(?:room ?mates?|partners?|pair\\w*|to|in|${ROOM_NOUN})`,
  `(?:${ROOM_NOUN}) (?:assignment|allocation|assigned|allocated|fixed|locked|required|requirement)|must (?:be in|have)`,
  'keep (?:together|with)|pin|pinned|^(?:must|fixed|with|locked)$|muss|mussen|festes|doit|obligatoire\\w*|debe|moet',
);

/** A header without its brackets and side remarks: the sentence that asks, or else the first. Folded. */
export function questionOf(header: string): string {
  const text = header.slice(0, LONGEST);
  const sentences = (text.replace(/\([^()]*\)/g, ' ').trim() || text).split(/(?<=[?!]|\p{L}{3}\.)\s+(?!\[)/u);
  const asked = sentences.find((sentence) => sentence.includes('?')) ?? sentences[0];
  return fold(withoutCondition(asked));
}

/** "If you cannot have your first choice, who…" asks for a wish. "If there is anyone you cannot…, who?" does not. */
function withoutCondition(text: string): string {
  const condition =
    /\b(?:if|in case|should)\b[^,?.)]*(?:choice|preference|available|possible|above|them)[^,?.)]*/i.exec(
      text,
    );
  return condition === null || WHO.test(fold(condition[0])) || /^if possible/i.test(condition[0])
    ? text
    : text.replace(condition[0], ' ');
}

function intentIn(folded: string): Intent {
  const text = folded.replace(HARMLESS, 'fine');
  if (INSEPARABLE.test(text)) return SOFTLY.test(text) ? 'insistent' : 'must';
  if (KEEP_APART.test(text)) {
    const [before] = text.split(KEEP_APART);
    // "Who would you like to share with, and who not?" asks two things in one column.
    if (/\b(?:share|room) with\b.* (?:and|or|but)\b/.test(before)) return 'unclear';
    return SOFTLY.test(text) ? 'reluctant' : 'avoid';
  }
  if (DISLIKE.test(text))
    return /\b(?:most|best|first|favou?rite) (?:\w+ ){0,3}(?:least|worst|last)\b/.test(text)
      ? 'wish'
      : 'dislike';
  if (NEGATION.test(text)) return 'unclear';
  if (MUST.test(text)) return WISH.test(text) ? 'insistent' : 'must';
  return WISH.test(text) ? 'wish' : 'none';
}

export function intentOf(header: string): Intent {
  const asked = intentIn(questionOf(header));
  if (asked !== 'wish' && asked !== 'none') return asked;
  const whole = intentIn(fold(withoutCondition(header.slice(0, LONGEST))));
  if (whole === 'unclear' || (whole === 'dislike' && /\d/.test(header)))
    return asked === 'wish' ? asked : whole;
  if (asked === 'none' || whole === 'wish' || whole === 'none') return asked === 'none' ? whole : asked;
  // The question asks for wishes, yet a remark beside it speaks of a rule.
  return whole === 'must' || whole === 'insistent' ? 'insistent' : 'unclear';
}
