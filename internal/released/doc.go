// Package released holds the tests of the two promises: programs written against a release
// keep working, and so do books. What they compare with is in testdata/released. To record
// additions to the API:
//
//	go test ./internal/released -update
package released
