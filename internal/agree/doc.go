// Package agree holds the tests that the two back ends agree. They draw seeded
// random books, build the generated packages in one batch, and compare each
// answer with the evaluator's, byte for byte. For a long round:
//
//	go test ./internal/agree -timeout 0 -rounds 50 -seed 1000
package agree
