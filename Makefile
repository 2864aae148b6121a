GO ?= go

# Run by version, so that it stays out of go.mod.
STATICCHECK = $(GO) run honnef.co/go/tools/cmd/staticcheck@v0.8.2

.PHONY: build test lint bench example generate dist vscode vscode-packages

build:
	$(GO) build -o bin/ ./cmd/gaur

# Ends with the tests that were skipped. For example: make test PACKAGES=./lalr/...
PACKAGES ?= ./...
test:
	$(GO) run ./internal/tools/runtests $(GO) test -json $(PACKAGES)

lint:
	@unformatted=$$(gofmt -l .); if [ -n "$$unformatted" ]; then echo "gofmt would change:" $$unformatted; exit 1; fi
	$(GO) vet ./...
	$(STATICCHECK) ./...

# For example: make bench FLAGS='-sections replay -grammars jq,lua'
bench:
	$(GO) run ./internal/tools/bench $(FLAGS)

example:
	$(GO) generate ./examples/calc
	echo '2 * (3 + 4)' | $(GO) run ./examples/calc

generate:
	$(GO) test ./codegen -run Sample -update
	$(GO) generate ./examples/...

# For example: make dist TARGETS=linux/amd64
dist:
	$(GO) run ./internal/tools/dist dist $(TARGETS)

# Packages the extension for VS Code. vsce is run by version, since only this needs its hundreds of packages.
vscode: vscode-packages
	mkdir -p dist
	cp LICENSE editors/vscode/
	cd editors/vscode && npm run build && npx --yes @vscode/vsce@3.9.2 package --no-dependencies --out ../../dist/gaur.vsix

# Installs what the extension and its test need.
vscode-packages:
	cd editors/vscode && npm ci --ignore-scripts --no-audit --no-fund
