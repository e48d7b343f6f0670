-- File types, the language server, and highlighting for the grammars that `install-grammars` has built.

---@type table<string, {name: string, comment: string}>
local languages = {
  mcr = { name = 'craftcode', comment = '/// %s' },
  jc = { name = 'javacraft', comment = '// %s' },
  edlg = { name = 'enderlang', comment = '// %s' },
  ls = { name = 'librescript', comment = '// %s' },
  souls = { name = 'firelink', comment = '-- %s' },
}

---@type integer?
local client

---@param buffer integer
local function attach_server(buffer)
  local config = { name = 'craft2rs', cmd = { vim.g.craft2rs_path or 'craft2rs', 'lsp' } }
  if vim.lsp.start then
    vim.lsp.start(config)
  else
    client = client or vim.lsp.start_client(config)
    vim.lsp.buf_attach_client(buffer, client)
  end
end

---@param buffer integer
---@param name string
local function highlight(buffer, name)
  if #vim.api.nvim_get_runtime_file('parser/' .. name .. '.*', false) == 0 then
    return
  end
  if vim.treesitter.start then
    vim.treesitter.start(buffer, name)
  else
    vim.treesitter.highlighter.new(vim.treesitter.get_parser(buffer, name))
  end
end

for extension, language in pairs(languages) do
  vim.api.nvim_create_autocmd({ 'BufRead', 'BufNewFile' }, {
    pattern = '*.' .. extension,
    nested = true,
    callback = function() vim.bo.filetype = language.name end,
  })
  vim.api.nvim_create_autocmd('FileType', {
    pattern = language.name,
    callback = function(event)
      vim.bo.commentstring = language.comment
      highlight(event.buf, language.name)
      attach_server(event.buf)
    end,
  })
end
