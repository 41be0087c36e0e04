import { createElement as h } from "react";
import { renderToString } from "react-dom/server";

const Row = ({ item }) => h("tr", null, h("td", null, item.sku), h("td", null, item.qty), h("td", null, item.cents));

export default (order) =>
  renderToString(
    h(
      "table",
      null,
      h(
        "tbody",
        null,
        order.items.map((item) => h(Row, { key: item.sku, item })),
      ),
    ),
  );
