// Package floortest checks that each stage of gaur imports only those before it.
package floortest
