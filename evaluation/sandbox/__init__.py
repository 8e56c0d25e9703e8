"""Runs a poster's evaluator image on a delivery, in a locked-down container.

Start at `run.Sandbox`. The restrictions are all in `confinement`.
"""
