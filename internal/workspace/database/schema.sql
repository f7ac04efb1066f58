-- What was asked for. The last row of a name is the plan that its outputs cover.
CREATE TABLE IF NOT EXISTS plans (
    id         INTEGER PRIMARY KEY,
    name       TEXT NOT NULL,
    definition TEXT NOT NULL,
    revision   TEXT NOT NULL,
    UNIQUE (name, definition, revision)
) STRICT;

CREATE TABLE IF NOT EXISTS cells (
    id        INTEGER PRIMARY KEY,
    key       TEXT NOT NULL, -- digest of all that determines the runs
    revision  TEXT NOT NULL,
    algorithm TEXT NOT NULL,
    problem   TEXT NOT NULL,
    dim       INTEGER NOT NULL,
    setting   TEXT NOT NULL,
    budget    INTEGER NOT NULL,
    target    REAL NOT NULL,
    UNIQUE (key, revision)
) STRICT;

CREATE TABLE IF NOT EXISTS runs (
    cell        INTEGER NOT NULL REFERENCES cells,
    run         INTEGER NOT NULL,
    seed        INTEGER NOT NULL,
    evaluations INTEGER NOT NULL,
    error       REAL NOT NULL,
    success     INTEGER NOT NULL,
    details     BLOB NOT NULL, -- best point, tallies and series
    UNIQUE (cell, run)
) STRICT;
