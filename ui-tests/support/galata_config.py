"""What Galata needs of the server. Its own helper for this would also switch off the login."""

import os
from pathlib import Path

import jupyterlab.galata

c = get_config()  # noqa: F821
# Only the checkout's build, never a copy that is installed in the environment.
c.LabServerApp.labextensions_path = [str(Path(os.environ["JUPYTER_DATA_DIR"], "labextensions"))]
c.LabServerApp.extra_labextensions_path = [str(Path(jupyterlab.galata.__file__).parent)]
c.ServerApp.jpserver_extensions = {"jupyterlab_etude.server": True}
c.LabApp.expose_app_in_browser = True
c.LabApp.open_browser = False
c.LabApp.news_url = None
c.LabApp.check_for_updates_class = "jupyterlab.NeverCheckForUpdate"
c.LabApp.extension_manager = "readonly"
c.JupyterNotebookApp.expose_app_in_browser = True
