"""Antipode starts this as: python FOLDER ROLE FILE FUNCTION [KEY=VALUE]..."""
from antipode_adapter.serving import main

main()
