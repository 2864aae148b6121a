-- Edits sum.y as a user would, through Neovim's own client. editors_test.go writes that file.
local function text() return table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, true), "\n") end

local function await(what, done)
  assert(vim.wait(20000, done, 10), "no " .. what .. " in:\n" .. text() .. "\n" .. vim.inspect(vim.diagnostic.get(0)))
end

local function diagnostic(pattern)
  local found
  await("diagnostic " .. pattern, function()
    found = vim.tbl_filter(function(d) return d.message:find(pattern) end, vim.diagnostic.get(0))[1]
    return found
  end)
  return found
end

local function go_to(piece)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. piece, "c") > 0, "no " .. piece)
end

local function ask(method, params)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, params, 20000)))
  return assert(answer.result, vim.inspect(answer))
end

local function quick_fix(d)
  vim.fn.cursor(d.lnum + 1, d.col + 1)
  local params = vim.lsp.util.make_range_params(0, "utf-16")
  params.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", params)[1].edit, "utf-16")
end

local function session()
  vim.cmd("edit sum.y")

  -- The misspelt name comes after wide letters, in a file with CRLF.
  local misspelt = diagnostic("did you mean term")
  assert(vim.fn.getline(misspelt.lnum + 1):sub(misspelt.col + 1, misspelt.end_col) == "temr", vim.inspect(misspelt))
  quick_fix(misspelt)

  quick_fix(diagnostic("Example: NUM '%+' NUM • '%+' NUM"))
  await("clean grammar", function() return #vim.diagnostic.get(0) == 0 end)

  go_to("$3")
  local hover = ask("textDocument/hover", vim.lsp.util.make_position_params(0, "utf-16")).contents.value
  assert(hover:find("`sum`") and hover:find("`int`"), hover)

  go_to("term {")
  vim.lsp.buf.definition()
  await("jump", function() return vim.fn.getline("."):find("^term:") end)

  vim.lsp.buf.rename("operand")
  await("rename", function() return text():find("$operand", 1, true) end)

  vim.lsp.util.apply_text_edits(ask("textDocument/formatting", vim.lsp.util.make_formatting_params()), vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("write")
end

local ok, failure = pcall(session)
if not ok then io.stderr:write(failure, "\n") end
vim.cmd(ok and "qall!" or "cquit")
