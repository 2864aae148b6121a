// Package pipelinetest fuzzes all the stages together, from a grammar's text to its
// parser, its report and its fixes.
package pipelinetest
