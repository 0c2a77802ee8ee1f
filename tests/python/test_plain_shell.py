"""The browser's shell with libraries that the tests have no build of for Pyodide."""

import json
import os
import subprocess
import sys

LESSON = """
import json
from jupyterlab_etude.runner.browser.shell import PlainShell

shown = []

class Console:
    def show(self, kind, data, metadata, **rest):
        shown.append([kind, *sorted(data)])

shell = PlainShell(Console())
import matplotlib.pyplot as plt, pandas as pd
plt.plot([1, 2])
plt.show()
pd.Series([1, 2]).plot()
shell.show_result(pd.DataFrame({"a": [1]}))
shell.after_cell()
print(json.dumps([shown, len(shell.figures), plt.get_fignums()]))
"""


def test_plots_and_tables_show_as_in_a_notebook():
    env = {name: value for name, value in os.environ.items() if name != "MPLBACKEND"}
    output = subprocess.check_output([sys.executable, "-c", LESSON], env=env)
    plot = ["display_data", "image/png", "text/plain"]
    table = ["execute_result", "text/html", "text/plain"]
    assert json.loads(output) == [[plot, table, plot], 2, []]
