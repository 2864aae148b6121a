// Package growthtest checks that generated parsers take linear time. Its test counts
// the statements that they execute and the bytes that they allocate; its benchmark times them.
package growthtest
