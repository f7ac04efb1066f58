package foreign

// formats lists every format. A file belongs to the first that detects it.
var formats = []*format{
	iohFormat,
	cocoFormat,
	matrixFormat,
	tableFormat, // last, since it takes any file
}

// A format is all that Antipode knows of one form of result files.
type format struct {
	// extensions, in lower case, are those for which a folder's file is listed. A file that the
	// user names may have any.
	extensions []string
	// isSideFile, if set, reports whether a folder's listing silently passes over a file.
	isSideFile func(path string) bool

	detect func(*importer, *source) (bool, error)
	read   func(*importer, *source) error
	// finish, if set, is called once when all files have been read.
	finish func(*importer) error

	export *Exporter // nil if the format is only read
}

// byExtension returns the detect of a format that has an extension to itself.
func byExtension(extension string) func(*importer, *source) (bool, error) {
	return func(_ *importer, file *source) (bool, error) {
		return extensionOf(file.path) == extension, nil
	}
}

// formatOf returns the first format that detects a file.
func (im *importer) formatOf(file *source) (*format, error) {
	for _, f := range formats {
		detected, err := f.detect(im, file)
		if err != nil {
			return nil, err
		}
		if detected {
			return f, nil
		}
	}
	panic("foreign: the last format must take any file")
}
