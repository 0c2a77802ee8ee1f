"""What the guest needs in Pyodide, which has no IPython, no threads and no sockets."""
