r"""An objective as a program, which could be in any language. Its peak is 7, at (1, 1, ...).

    antipode run --algorithm de --problem 'peak=exec:python3 peak.py' --bounds -5:5 --dim 3 \
        --better higher
"""
import json
import sys

for line in sys.stdin:
    points = json.loads(line)["x"]
    values = [7 - sum((v - 1) ** 2 for v in x) for x in points]
    print(json.dumps({"f": values}), flush=True)
