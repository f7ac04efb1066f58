"""Antipode starts this as: python FOLDER ROLE FILE FUNCTION [KEY=VALUE]..."""
import sys

if sys.hexversion < 0x03070000:
    sys.exit("The adapter needs Python 3.7 or later; ANTIPODE_PYTHON names another interpreter.")
else:
    from antipode_adapter.serving import main

    main()
