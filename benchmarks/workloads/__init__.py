"""The builds that the benchmark runs. Each writes only below `out`.

Every file here may have WORKLOADS, a list of rows for the comparison, and MODES, which maps the name of a flag to a
function that takes the Session and prints a table of its own. The function's first line of text is the flag's help.
"""
