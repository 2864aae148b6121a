-- Starts gaur's language server for each grammar. Put this file in ~/.config/nvim/plugin.
local client
vim.api.nvim_create_autocmd("FileType", {
  pattern = "yacc",
  callback = function(event)
    client = client or vim.lsp.start_client({ name = "gaur", cmd = { "gaur", "lsp" } })
    vim.lsp.buf_attach_client(event.buf, client)
  end,
})
