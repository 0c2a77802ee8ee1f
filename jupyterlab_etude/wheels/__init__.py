"""Gathers the packages of a site, by the rules of Python packaging, for Pyodide."""
