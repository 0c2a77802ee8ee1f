"""Exercises with hints, checks and instant feedback in Jupyter notebooks."""


def _jupyter_labextension_paths() -> list[dict[str, str]]:
    return [{"src": "labextension", "dest": "jupyterlab-etude"}]
