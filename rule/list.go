package rule

import "slices"

// MaxItems is the longest list that joining two lists may give.
const MaxItems = 1_000_000

// First returns the first item, or none.
func First[T any](list []T) Optional[T] {
	if len(list) == 0 {
		return Optional[T]{}
	}
	return Some(list[0])
}

// Last returns the last item, or none.
func Last[T any](list []T) Optional[T] {
	if len(list) == 0 {
		return Optional[T]{}
	}
	return Some(list[len(list)-1])
}

// Count returns the number of items.
func Count[T any](list []T) int64 { return int64(len(list)) }

// Join returns the items of a, then those of b, unless they are more than
// [MaxItems]. It changes neither.
func Join[T any](a, b []T) ([]T, bool) { return JoinIn(nil, a, b) }

// JoinIn is Join with an empty slice whose room it may use.
func JoinIn[T any](room, a, b []T) ([]T, bool) {
	switch {
	case len(a)+len(b) > MaxItems:
		return nil, false
	case len(a) == 0:
		return b, true
	case len(b) == 0:
		return a, true
	}
	return append(append(slices.Grow(room, len(a)+len(b)), a...), b...), true
}

// AppendIf appends index if keep is set. It does not branch on keep, which the processor
// could only guess, and so it may write to the slice's spare room either way.
func AppendIf(indexes []int, index int, keep bool) []int {
	return append(indexes, index)[:len(indexes)+bit(keep)]
}

// Both is a && b without a branch.
func Both(a, b bool) bool { return bit(a)&bit(b) != 0 }

// Distinct returns the items that equal no earlier one, in their order.
func Distinct[T any](list []T, compare func(a, b T) int) []T {
	order := make([]int, 0, 32)
	for i := range list {
		order = append(order, i)
	}
	slices.SortFunc(order, func(i, j int) int {
		if c := compare(list[i], list[j]); c != 0 {
			return c
		}
		return i - j
	})
	order = slices.CompactFunc(order, func(i, j int) bool { return compare(list[i], list[j]) == 0 })
	if len(order) == len(list) {
		return list
	}
	slices.Sort(order)
	kept := make([]T, len(order))
	for n, i := range order {
		kept[n] = list[i]
	}
	return kept
}

// Ordinal returns 0 for false and 1 for true.
func Ordinal(b bool) int64 {
	if b {
		return 1
	}
	return 0
}

// CompareBools orders false before true.
func CompareBools(a, b bool) int { return int(Ordinal(a) - Ordinal(b)) }

// Bounded returns n, and whether it is still small enough to compute with.
func Bounded(n Number) (Number, bool) { return n, n.Valid() }
