package charts

import (
	"bytes"
	"image"
	"image/png"
	"io"
	"regexp"

	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/antipode-bench/antipode/reports"
)

// DPI is the resolution of RenderPNG.
const DPI = 192

// RenderPNG writes a figure as a picture.
func RenderPNG(w io.Writer, figure *reports.Figure) error {
	return png.Encode(w, picture(figure))
}

// RenderQuickPNG writes the same picture in less time and a larger file, for figures that come by
// the hundred.
func RenderQuickPNG(w io.Writer, figure *reports.Figure) error {
	encoder := png.Encoder{CompressionLevel: png.BestSpeed}
	return encoder.Encode(w, picture(figure))
}

func picture(figure *reports.Figure) image.Image {
	canvas := vgimg.NewWith(vgimg.UseWH(figure.Width, figure.Height), vgimg.UseDPI(DPI))
	figure.Draw(draw.New(canvas))
	return canvas.Image()
}

// fontFamily matches inside a tag only: the text of a label has its "<" escaped.
var fontFamily = regexp.MustCompile(`(<text[^>]*font-family:)[^;"]*`)

// RenderSVG writes a figure as an <svg> element, which is also a whole file.
func RenderSVG(w io.Writer, figure *reports.Figure) error {
	canvas := vgsvg.New(figure.Width, figure.Height)
	figure.Draw(draw.New(canvas))
	var file bytes.Buffer
	if _, err := canvas.WriteTo(&file); err != nil {
		return err
	}
	start := max(0, bytes.Index(file.Bytes(), []byte("<svg"))) // after the XML declaration
	element := file.Bytes()[start:]
	// Arial and Helvetica have Liberation Sans's widths, for the readers who lack it.
	const families = "Liberation Sans,Arial,Helvetica,sans-serif"
	_, err := w.Write(fontFamily.ReplaceAll(element, []byte("${1}"+families)))
	return err
}
