-- Edits the shop's open view without saving it, and prints what Neovim is told, as JSON.
local function await(what, found)
  assert(vim.wait(40000, found, 20), 'no ' .. what)
end

local function ask(method, line, character)
  local place = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line, character = character } }
  local _, reply = next(assert(vim.lsp.buf_request_sync(0, method, place, 40000)))
  return reply.result
end

local function run()
  await('client', function()
    local _, client = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
    return client ~= nil and client.initialized == true
  end)
  vim.api.nvim_buf_set_lines(0, 2, 2, true, { '🍵 {= product.prise =}' })
  await('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local diagnostics = vim.tbl_map(function(one)
    return { one.message, vim.api.nvim_buf_get_lines(0, one.lnum, one.lnum + 1, true)[1]:sub(one.col + 1, one.end_col) }
  end, vim.diagnostic.get(0))

  vim.api.nvim_buf_set_lines(0, 2, 3, true, { '{= product.price =} {= product.' })
  local labels = vim.tbl_map(function(item) return item.label end, ask('textDocument/completion', 2, 31))

  vim.api.nvim_win_set_cursor(0, { 3, 13 })
  vim.o.hidden = true
  vim.lsp.buf.definition()
  await('jump', function() return vim.fn.expand('%:e') == 'ts' end)
  return { diagnostics = diagnostics, labels = labels, definition = { vim.fn.expand('%:t'), vim.fn.expand('<cword>') } }
end

local isDone, result = pcall(run)
io.stdout:write(vim.fn.json_encode(isDone and result or { failure = result }))
vim.cmd('qall!')
