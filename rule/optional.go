package rule

import (
	"encoding/json"
	"fmt"
	"reflect"
)

// An Optional holds a value or none, without a pointer. The zero Optional is none.
type Optional[T any] struct {
	value T
	given bool
}

// Some returns an Optional that holds value.
func Some[T any](value T) Optional[T] { return Optional[T]{value, true} }

// None returns the Optional that holds nothing.
func None[T any]() Optional[T] { return Optional[T]{} }

// Get returns the value, and whether there is one.
func (o Optional[T]) Get() (T, bool) { return o.value, o.given }

// Given reports whether there is a value.
func (o Optional[T]) Given() bool { return o.given }

// Value returns the value, or T's zero value for none.
func (o Optional[T]) Value() T { return o.value }

// Or returns the value, or fallback for none.
func (o Optional[T]) Or(fallback T) T {
	if o.given {
		return o.value
	}
	return fallback
}

// String returns the value's text, or "none".
func (o Optional[T]) String() string {
	if !o.given {
		return "none"
	}
	return fmt.Sprint(o.value)
}

// MarshalJSON writes the value, or null for none.
func (o Optional[T]) MarshalJSON() ([]byte, error) {
	if !o.given {
		return []byte("null"), nil
	}
	return json.Marshal(o.value)
}

// UnmarshalJSON reads what MarshalJSON writes.
func (o *Optional[T]) UnmarshalJSON(data []byte) error {
	*o = Optional[T]{given: string(data) != "null"}
	if !o.given {
		return nil
	}
	return json.Unmarshal(data, &o.value)
}

// optionalParts lets the codec reach inside an Optional of any type.
type optionalParts interface {
	parts() (value reflect.Value, given *bool)
}

func (o *Optional[T]) parts() (reflect.Value, *bool) {
	return reflect.ValueOf(&o.value).Elem(), &o.given
}
