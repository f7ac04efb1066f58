"use strict";

const collator = new Intl.Collator("en", { numeric: true });

/**
 * Orders two cells. Numbers come before text, such as a dash, in either direction.
 * @param {HTMLElement} a
 * @param {HTMLElement} b
 * @param {number} direction 1 or -1
 * @returns {number}
 */
function compareCells(a, b, direction) {
  const [x, y] = [a.dataset.value, b.dataset.value];
  if (x !== undefined && y !== undefined) return direction * (Number(x) - Number(y));
  if (x !== undefined || y !== undefined) return x === undefined ? 1 : -1;
  return direction * collator.compare(a.textContent ?? "", b.textContent ?? "");
}

/**
 * A click on a head sorts upwards, the next downwards, and the third restores the report's order.
 * @param {HTMLTableElement} table
 * @returns {void}
 */
function makeSortable(table) {
  const groups = [...table.tBodies];
  const summaries = groups.filter((group) => group.classList.contains("summary"));
  const sortable = groups.filter((group) => !summaries.includes(group));
  const heads = [...table.querySelectorAll("thead tr:last-child th")];
  heads.forEach((head, column) => head.addEventListener("click", () => {
    const before = head.getAttribute("aria-sort");
    heads.forEach((other) => other.removeAttribute("aria-sort"));
    if (before === "descending") {
      table.append(...groups);
      return;
    }
    const direction = before === "ascending" ? -1 : 1;
    head.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    const sorted = [...sortable].sort((a, b) => compareCells(a.rows[0].cells[column], b.rows[0].cells[column], direction));
    table.append(...sorted, ...summaries);
  }));
}

/**
 * Shows only the rows that hold a verdict. Tables without verdicts are left alone.
 * @param {HTMLTableElement} table
 * @param {string} verdict "" for all rows
 * @returns {void}
 */
function filterRows(table, verdict) {
  const cells = [...table.querySelectorAll("td[data-verdict]")];
  if (cells.length === 0) return;
  cells.forEach((cell) => cell.classList.toggle("match", cell.getAttribute("data-verdict") === verdict));
  for (const group of table.tBodies) group.hidden = verdict !== "" && !group.querySelector(".match");
  table.closest("figure")?.querySelector(".empty")?.toggleAttribute("hidden", [...table.tBodies].some((group) => !group.hidden));
}

const tables = [...document.querySelectorAll("table")];
tables.forEach(makeSortable);
const filter = document.querySelector("select");
filter?.addEventListener("change", () => tables.forEach((table) => filterRows(table, filter.value)));
