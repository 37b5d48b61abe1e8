-- Writes, as JSON, what the server gives Neovim for the open message.
local buffer = vim.api.nvim_get_current_buf()

local function wrong_unit()
  for _, diagnostic in ipairs(vim.diagnostic.get(buffer)) do
    if diagnostic.code == 'wrong-unit' then return diagnostic end
  end
end

local function ask(method, params)
  params.textDocument = vim.lsp.util.make_text_document_params()
  local _, answer = next(vim.lsp.buf_request_sync(buffer, method, params, 60000))
  return answer.result
end

assert(vim.wait(60000, wrong_unit), 'no diagnostic')
local found = wrong_unit()
local start = { line = found.lnum, character = found.col }
local hover = ask('textDocument/hover', { position = { line = found.lnum, character = 0 } })
local actions = ask('textDocument/codeAction', {
  range = { start = start, ['end'] = start },
  context = { diagnostics = vim.lsp.diagnostic.get_line_diagnostics(buffer, found.lnum) },
})
vim.lsp.util.apply_workspace_edit(actions[1].edit, 'utf-16')

io.stdout:write(vim.fn.json_encode({
  message = found.message,
  hover = hover.contents.value,
  line = vim.api.nvim_buf_get_lines(buffer, found.lnum, found.lnum + 1, true)[1],
  cleared = vim.wait(60000, function() return not wrong_unit() end),
}))
