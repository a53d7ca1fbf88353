import { wrongValue } from "../../input/errors";
import { type Reader, text } from "../../input/fields";

const LONGEST_TOPIC = 1024;

/** Chooses messages by their topic, with + for any one level and # for all that follow, as in MQTT. */
export interface TopicFilter {
  readonly source: string;
  readonly hasWildcard: boolean;
  matches(topic: string): boolean;
}

export const topicFilter: Reader<TopicFilter> = (value, name) => {
  const source = text(value, name);
  const levels = source.split("/");
  if (source.length > LONGEST_TOPIC || levels.slice(0, -1).includes("#"))
    throw wrongValue(
      name,
      value,
      `a topic of up to ${LONGEST_TOPIC} characters, in which only the last level may be #`,
    );
  const isOpenEnded = levels.at(-1) === "#";
  const wanted = isOpenEnded ? levels.slice(0, -1) : levels;
  return {
    source,
    hasWildcard: isOpenEnded || levels.includes("+"),
    matches(topic) {
      const given = topic.split("/");
      const fits = isOpenEnded ? given.length >= wanted.length : given.length === wanted.length;
      return fits && wanted.every((level, index) => level === "+" || level === given[index]);
    },
  };
};
