/** One pandas assignment and a class's answers to it, for all three graders. */
export const SETUP = `import numpy as np
import pandas as pd
n = np.arange(2000)
sales = pd.DataFrame({
    "shop": np.array(["north", "south", "east", "west"])[n % 4],
    "month": n % 12 + 1,
    "units": n * 7 % 23,
    "price": n * 13 % 40 / 4 + 1,
})`;

export interface Task {
  /** The solution, another right answer, and a wrong one. */
  readonly answers: readonly [string, string, string];
  /** A visible and a hidden check, of a point each. */
  readonly checks: readonly [string, string];
}

export const TASKS: readonly Task[] = [
  {
    answers: ['rows = len(sales)', 'rows = sales.shape[0]', 'rows = sales.size'],
    checks: ['assert rows > 0', 'assert rows == 2000'],
  },
  {
    answers: [
      'sold = sales["units"].sum()',
      'sold = sum(sales.units)',
      'sold = sales["units"].count()',
    ],
    checks: ['assert sold > 1000', 'assert sold == 21995'],
  },
  {
    answers: [
      'typical = sales["price"].mean()\ntypical',
      'typical = sales.price.sum() / len(sales)\nprint(typical)',
      'typical = sales["Price"].mean()',
    ],
    checks: ['assert 1 < typical < 11', 'assert abs(typical - 5.875) < 1e-9'],
  },
  {
    answers: [
      'north = sales[sales["shop"] == "north"]\nnorth.head()',
      'north = sales.loc[sales.shop.eq("north")]',
      'north = sales[sales["shop"] != "north"]',
    ],
    checks: ['assert north.shape[1] == 4', 'assert len(north) == 500'],
  },
  {
    answers: [
      'by_shop = sales.groupby("shop")["price"].max()\nby_shop',
      'by_shop = sales.groupby("shop").price.agg("max")',
      'by_shop = sales.groupby("shop")["price"].min()',
    ],
    checks: ['assert len(by_shop) == 4', 'assert by_shop["north"] == 10'],
  },
  {
    answers: [
      'def revenue(table):\n    return (table["units"] * table["price"]).sum()',
      'def revenue(table):\n    return table.units.dot(table.price)',
      'def revenue(table):\n    return table["units"].sum() * table["price"].sum()',
    ],
    checks: ['assert revenue(sales.head(1)) == 0', 'assert revenue(sales.head(3)) == 134.75'],
  },
  {
    answers: [
      'dearest = sales.sort_values("price", ascending=False).head(5)',
      'dearest = sales.nlargest(5, "price")',
      'dearest = sales.sort_values("price").head(5)',
    ],
    checks: ['assert len(dearest) == 5', 'assert dearest["price"].min() == 10.75'],
  },
  {
    answers: [
      'shops = sorted(sales["shop"].unique())\nprint(shops)',
      'shops = sorted(set(sales.shop))',
      'shops = list(sales["shop"].unique())',
    ],
    checks: ['assert len(shops) == 4', 'assert shops == ["east", "north", "south", "west"]'],
  },
  {
    answers: [
      'def quarter(month):\n    return (month - 1) // 3 + 1',
      'def quarter(month):\n    return (month + 2) // 3',
      'def quarter(month):\n    return month // 3 + 1',
    ],
    checks: ['assert quarter(1) == 1', 'assert [quarter(m) for m in (3, 4, 12)] == [1, 2, 4]'],
  },
  {
    answers: [
      'per_month = sales["month"].value_counts()',
      'per_month = sales.groupby("month").size()',
      'per_month = sales["shop"].value_counts()',
    ],
    checks: ['assert per_month.sum() == 2000', 'assert len(per_month) == 12'],
  },
];

export interface Student {
  readonly name: string;
  readonly answers: readonly string[];
}

/** No two hand-ins are the same. With `allDiffer`, no two answers are. */
export function classOf(size: number, allDiffer: boolean): Student[] {
  return Array.from({ length: size }, (_, number) => {
    // Prime to 3, so that each student has other digits in base 3.
    const choices = (number * 24_421) % 3 ** TASKS.length;
    const answers = TASKS.map((task, at) => {
      const answer = task.answers[Math.floor(choices / 3 ** at) % 3];
      return allDiffer ? `draft${number} = ${at}\n${answer}` : answer;
    });
    return { name: `student${number}`, answers };
  });
}
