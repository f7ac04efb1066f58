package usercode

// Interpreter returns the path of the program that would run the function, and the environment
// variable that makes another process choose the same one.
func (f *Function) Interpreter() (variable, path string, err error) {
	path, err = f.language.interpreter()
	return f.language.variable, path, err
}
