import { expect, test } from "vitest";
import { groupByShape, patternOf } from "./message-shapes.ts";

const patternsOf = (messages) =>
  groupByShape(messages.map((message) => ({ message }))).map((group) => patternOf(group.map(({ message }) => message)));

test.each([
  [["answered 401", "answered 503"], ["answered *"]],
  [["cus_NfAx: in_QwEr is unpaid", "cus_Zzzz: in_Abcd is unpaid"], ["* * is unpaid"]],
  [["No customer acme", "No customer globex"], ["No customer *"]],
  [['No plan "Gold plus"', 'No plan "Tin"'], ["No plan *"]],
  [["ada@example.com bounced", "bob@example.org bounced"], ["* bounced"]],
  [["Order 7 of 2030-01-01\nis late", "Order 8 of 2030-01-01\nis late"], ["Order * of 2030-01-01\nis late"]],
  [
    ["Late", "Lost", "Card was declined", "Stock is empty"],
    ["Late", "Lost", "Card was declined", "Stock is empty"],
  ],
  [["", ""], [""]],
])("%j are told as %j", (messages, patterns) => {
  expect(patternsOf(messages)).toEqual(patterns);
});
