-- Run by tests/it/language_server.rs, in a folder where `site` has the grammars. It prints each thing that works.

local project = vim.env.PROJECT
vim.g.craft2rs_path = vim.env.CRAFT2RS
vim.opt.runtimepath:append({ 'site', project .. '/editors/neovim' })

local function check_highlights(extension)
  vim.cmd('edit ' .. vim.fn.fnameescape(project .. '/templates/starters/hola.' .. extension))
  local name, buffer = vim.bo.filetype, vim.api.nvim_get_current_buf()
  assert(vim.treesitter.highlighter.active[buffer], name .. ' is not highlighted')
  local root = vim.treesitter.get_parser(buffer, name):parse()[1]:root()
  assert(not root:has_error())
  local get_query = vim.treesitter.query.get or vim.treesitter.query.get_query
  local highlights, found = get_query(name, 'highlights'), {}
  for capture in highlights:iter_captures(root, buffer, 0, -1) do
    found[highlights.captures[capture]:match('%a+')] = true
  end
  assert(found.keyword and found.string and found.number, vim.inspect(found))
  for _, other in ipairs({ 'locals', 'folds', 'indents', 'tags' }) do
    assert(get_query(name, other))
  end
  io.write(name, '\n')
end

local function ask(method, line, word, extra)
  vim.api.nvim_win_set_cursor(0, { line, vim.fn.getline(line):find(word, 1, true) - 1 })
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), extra or {})
  local _, response = next(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 60000))
  return response.result
end

local function wait_for_errors(count)
  assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end), 'expected errors: ' .. count)
end

local function check_server()
  vim.cmd('edit prueba.mcr')
  vim.api.nvim_buf_set_lines(0, 0, -1, false, { 'coord año = 1', 'cartel("😀", Año, año)' })
  wait_for_errors(1)
  assert(vim.diagnostic.get(0)[1].col == #'cartel("😀", ')

  local start = { line = 1, character = 0 }
  local range = { start = start, ['end'] = start }
  local fixes = ask('codeAction', 2, 'Año', { range = range, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, 'utf-16')
  wait_for_errors(0)
  assert(ask('hover', 2, 'año').contents.value:find('año: coord'))
  assert(ask('definition', 2, 'año')[1].range.start.character == 6)
  vim.lsp.util.apply_workspace_edit(ask('rename', 2, 'año', { newName = 'día' }), 'utf-16')
  assert(vim.deep_equal(vim.fn.getline(1, '$'), { 'coord día = 1', 'cartel("😀", día, día)' }))
  io.write('the server\n')
end

vim.api.nvim_create_autocmd('VimEnter', {
  nested = true,
  callback = function()
    local passed, reason = xpcall(function()
      vim.tbl_map(check_highlights, { 'mcr', 'jc', 'edlg', 'ls', 'souls' })
      check_server()
    end, debug.traceback)
    io.stderr:write(reason or '')
    vim.cmd(passed and 'qall!' or 'cquit!')
  end,
})
