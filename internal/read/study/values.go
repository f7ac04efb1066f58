package study

import (
	"errors"
	"fmt"
	"math"
	"strings"
)

// A converter checks a TOML value and returns it as a T. Its error completes "KEY takes …".
type converter[T any] func(any) (T, error)

// A setter converts a TOML value and stores it.
type setter func(any) error

// one is the setter of a key with a single value.
func one[T any](target *T, convert converter[T]) setter {
	return func(v any) (err error) {
		*target, err = convert(v)
		return err
	}
}

// optional is one for a key whose absence means something.
func optional[T any](target **T, convert converter[T]) setter {
	return func(v any) error {
		*target = new(T)
		return one(*target, convert)(v)
	}
}

// list is the setter of a key with a list. A single value stands for a list of one.
func list[T any](target *[]T, convert converter[T]) setter {
	return func(v any) error {
		items, isList := v.([]any)
		if !isList {
			items = []any{v}
		}
		for _, item := range items {
			value, err := convert(item)
			if err != nil {
				return err
			}
			*target = append(*target, value)
		}
		return nil
	}
}

func quotedText(v any) (string, error) {
	if s, ok := v.(string); ok {
		return strings.TrimSpace(s), nil
	}
	return "", errors.New("text in quotes")
}

// choice takes one of some names, in any letter case.
func choice[T ~string](names []T) converter[T] {
	return func(v any) (T, error) {
		text, _ := v.(string) // anything else matches no name
		for _, name := range names {
			if strings.EqualFold(strings.TrimSpace(text), string(name)) {
				return name, nil
			}
		}
		return "", fmt.Errorf("one of %q", names)
	}
}

func truth(v any) (bool, error) {
	if value, ok := v.(bool); ok {
		return value, nil
	}
	return false, errors.New("true or false")
}

// number takes an integer or a float from least to most.
func number(least, most float64) converter[float64] {
	return func(v any) (float64, error) {
		value := math.NaN() // which is in no range
		switch v := v.(type) {
		case float64:
			value = v
		case int64:
			value = float64(v)
		}
		if value >= least && value <= most {
			return value, nil
		}
		return 0, fmt.Errorf("a number from %.3g to %.3g", least, most)
	}
}

// whole also takes a float without a fraction, such as 1e6.
func whole(least, most int) converter[int] {
	return func(v any) (int, error) {
		value, err := number(float64(least), float64(most))(v)
		if err != nil || value != math.Trunc(value) {
			return 0, fmt.Errorf("a whole number from %d to %d", least, most)
		}
		return int(value), nil
	}
}

// seedNumber stops at 2⁵³, up to which a float64 holds every whole number.
func seedNumber(v any) (uint64, error) {
	seed, err := whole(0, 1<<53)(v)
	return uint64(seed), err
}
