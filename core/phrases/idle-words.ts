/** Which words of a sentence can be passed over. Any word that is not known to be idle costs a warning. */
import { isAmount, type Token } from "../syntax/tokens";
import { wordOf } from "./patterns";
import type { Scene } from "./scene";
import { NO_THINGS } from "./things";

export const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** Left out even where they are a unit's symbol too, unless a number stands before them. */
export const SMALL_WORDS = setOf(
  `i im me my we our us you your he his she her they their its it this these those there here am been being has have had got
  get gets do does did will would can could should shall may need needs want if so just only really ok okay hey hi hello thanks lol`,
);

export const IDLE = setOf(
  `what whats which how much many long far fast is are was were that thats then the says said say use uses used using ran run runs running
  walk walked walking drove drive drives driving rode ride riding cycled cycling swam swim flew fly flying went go goes going travel
  travels traveled travelled traveling travelling worked earn earns make makes paid pay pays paying buy bought buying cost costs take takes
  took taking last lasts fill fills filling charge charges charging download downloaded downloading upload uploading read eat eats burn
  burns burning cover covers weigh weighs weighing weighed measures hold holds stands calls came comes another cook print type typing
  recipe baby dog cat kid child son daughter patient car truck bike train plane boat treadmill oven heater fridge kettle tank pool battery
  file room house apartment suitcase luggage bag bottle package parcel tyre tire pressure wind fever temperature temp height weight
  speed pace distance length range price amount size limit tall high heavy outside bill meal dinner lunch break trip flight race commute
  total ticket tickets rent hotel parking pizza jacket shirt laptop phone tv groceries gas fuel shower printer generator bulb lamp book music video movie stock insurance holiday vacation hike finish fit saving prices bills syrup medicine dose data time new final overall`,
);

/** A sentence with one of these does more than multiply and divide, and is refused. */
const CALCULATING_WORDS = `plus minus add added less more than left remaining extra off half halfway double doubled triple twice thrice
  split share between difference both or not without except excluding including inclusive before after ago since next previous first
  original percent percentage tip tax vat discount interest margin markup overtime save saved cheaper better which when arrive round
  return back way area radius diameter circumference perimeter circle sphere root sq square cubic squared cubed inverse ratio aspect sum mean median
  (average|avg)(?!.speed) mod chill feels fan absolute gauge troy nautical imperial metric uk british working business old worth weekdays
  weekends (mon|tues|wednes|thurs|fri|satur|sun)days? january february march april june july august september october november
  december [-+*/^=<>()]`;
export const CALCULATING = new RegExp(`(^| )(${CALCULATING_WORDS.split(/\s+/).join("|")})( |$)`);

/** The luggage of `23 kg luggage` changes nothing, but the troy of `5 oz troy` and the rise of `10 °C rise` would. */
function namesWhatIsMeasured(scene: Scene, tokens: Token[], index: number, word: string): boolean {
  const unit = isAmount(tokens[index - 2]) ? scene.unitOf(tokens[index - 1]) : undefined;
  const isNoun =
    /^\p{L}+$/u.test(word) &&
    !NO_THINGS.has(word) &&
    !/^(each|(warm|cold|hott|light|heavi|long|short|tall|fast|slow)er)$/.test(word);
  const mayBeScale = !unit || unit.dimension.key === "temperature" || /^[CF]$/.test(unit.symbol);
  return !mayBeScale && isNoun && !scene.lexicon.registry.catalogue.firstWords.includes(word);
}

export function isIdle(scene: Scene, tokens: Token[], index: number): boolean {
  const word = wordOf(tokens[index] as Token);
  // `new rent` may be another name than `rent`.
  if (word !== "my" && scene.isOwn(tokens[index + 1]?.text ?? "")) return false;
  if (/^(long|short)$/.test(word) && scene.unitOf(tokens[index - 1])?.dimension.key === "mass") return false;
  return SMALL_WORDS.has(word) || IDLE.has(word) || namesWhatIsMeasured(scene, tokens, index, word);
}
