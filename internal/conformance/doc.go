// Package conformance holds only tests. They hold the five books, through both
// the generated packages and the replay command, to the rows in testdata/cases,
// whose answers a separate model worked out in exact fractions. They also check
// the clauses that breaches cite, and what the generated rules cost.
package conformance
