// Prints numbers with the marks that the server used on this page, so that each reads back as it is shown.
const { groupingMark, decimalMark } = document.documentElement.dataset;
const MARKS = { ",": groupingMark, ".": decimalMark, "-": "−" };
const SCALES = [[1e9, "bn"], [1e6, "m"], [1e3, "k"]];
const WHOLE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 0 });
const SMALL = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });
const ROUNDED = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 4 });

const styled = (format, value) => format.format(value).replace(/[,.-]/g, (mark) => MARKS[mark]);

export const readable = (value) => styled(Math.abs(value) >= 1000 ? WHOLE : SMALL, value);

/** Such as 45k and 1.2m, for an axis. */
export function short(value) {
  const [size, suffix] = SCALES.find(([least]) => Math.abs(value) >= least) ?? [1, ""];
  return styled(ROUNDED, value / size) + suffix;
}
