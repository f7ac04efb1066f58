package database

import "database/sql"

// A SavedPlan records what was asked for, so that outputs can be made again from the store alone.
type SavedPlan struct {
	Name       string // such as a paper's
	Definition string // whatever its owner needs to build the plan again
	Revision   string // the numerical revision that ran it
}

const savePlan = `INSERT OR REPLACE INTO plans (name, definition, revision) VALUES (?, ?, ?)`

// SavePlan makes a plan the latest of its name, under the store's revision.
func (s *Store) SavePlan(name, definition string) error {
	return s.exec(savePlan, name, definition, s.revision)
}

// Plans returns every saved plan, the latest first.
func (s *Store) Plans() (plans []SavedPlan, err error) {
	err = s.query(func(rows *sql.Rows) error {
		var p SavedPlan
		err := rows.Scan(&p.Name, &p.Definition, &p.Revision)
		plans = append(plans, p)
		return err
	}, `SELECT name, definition, revision FROM plans ORDER BY id DESC`)
	return plans, err
}
