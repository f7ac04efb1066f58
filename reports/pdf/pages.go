package pdf

import "slices"

// The shares of its height below which a page is not ended on request, and takes from the one
// before.
const (
	leastFill   = 0.4
	nearlyEmpty = 0.25
)

// A page holds groups of strips. No page break falls inside a group.
type page struct {
	landscape bool
	groups    [][]strip
}

// strips returns what is drawn: the head that a continued table repeats, and then the groups.
func (p page) strips() []strip {
	strips := slices.Concat(p.groups...)
	for len(strips) > 0 && strips[0].draw == nil {
		strips = strips[1:]
	}
	if len(strips) == 0 {
		return nil
	}
	return slices.Concat(strips[0].repeat, strips)
}

// fill is the share of the page that is used. A gap at its foot does not count.
func (p page) fill() float64 {
	strips := p.strips()
	for len(strips) > 0 && strips[len(strips)-1].draw == nil {
		strips = strips[:len(strips)-1]
	}
	return heightOf(strips) / frameOf(p.landscape).height
}

func (p page) with(groups ...[]strip) page {
	return page{p.landscape, slices.Concat(p.groups, groups)}
}

// paginate deals strips onto pages of one orientation.
func paginate(strips []strip, landscape bool) (pages []page) {
	current := page{landscape: landscape}
	for _, group := range grouped(strips, frameOf(landscape).height) {
		fill := current.fill()
		wantsBreak := group[0].newPage && fill >= leastFill
		if fill > 0 && (wantsBreak || current.with(group).fill() > 1) {
			pages = append(pages, current)
			current = page{landscape: landscape}
		}
		current.groups = append(current.groups, group)
	}
	if current.fill() > 0 {
		pages = append(pages, current)
	}
	return fillOut(pages)
}

// fillOut joins a thinly filled page to the one before, or else takes something from that one.
func fillOut(pages []page) []page {
	for i := len(pages) - 1; i > 0; i-- {
		joined := pages[i-1].with(pages[i].groups...)
		if pages[i].fill() < leastFill && joined.fill() <= 1 {
			pages = slices.Replace(pages, i-1, i+1, joined)
		} else if pages[i].fill() < nearlyEmpty {
			pages[i-1], pages[i] = balanced(pages[i-1], pages[i])
		}
	}
	return pages
}

// grouped joins each strip to those that must follow it, up to half a page.
func grouped(strips []strip, room float64) (groups [][]strip) {
	for len(strips) > 0 {
		n := 1
		for n < len(strips) && strips[n-1].withNext {
			if heightOf(strips[:n]) >= room/2 || heightOf(strips[:n+1]) > room {
				break
			}
			n++
		}
		groups = append(groups, strips[:n])
		strips = strips[n:]
	}
	return groups
}

// balanced moves groups from the foot of a page onto a nearly empty next one, for as long as the
// emptier of the two gains by it.
func balanced(first, next page) (page, page) {
	for next.fill() < leastFill && len(first.groups) > 1 {
		last := len(first.groups) - 1
		shorter := page{first.landscape, first.groups[:last]}
		longer := page{next.landscape, first.groups[last:]}.with(next.groups...)
		if longer.fill() > 1 || shorter.fill() < next.fill() {
			break
		}
		first = shorter
		next = longer
	}
	return first, next
}
