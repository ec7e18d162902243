-- Edits the files that Neovim was started with, through its own client, and prints the diagnostics that it got.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), 'never saw ' .. what)
end

local function choose(title)
  local is_done = false
  vim.ui.select = function(items, options, on_choice)
    for _, item in ipairs(items) do
      if not is_done and options.format_item(item):find(title, 1, true) then
        on_choice(item)
        is_done = true
      end
    end
  end
  vim.lsp.buf.code_action()
  wait_for(title, function() return is_done end)
end

local function mend(title)
  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  local line = vim.api.nvim_buf_get_lines(0, found.lnum, found.lnum + 1, true)[1]
  local code = found.code or found.user_data.lsp.code
  io.stdout:write(code, ' at ', line:sub(found.col + 1, found.col + 3), '\n')
  vim.api.nvim_win_set_cursor(0, { found.lnum + 1, found.col })
  choose(title)
  wait_for('the diagnostic go', function() return #vim.diagnostic.get(0) == 0 end)
end

local is_ok, problem = pcall(function()
  mend('Fix: ')
  vim.cmd('edit typed.pl')
  vim.api.nvim_buf_set_lines(0, 0, -1, true, { 'my @trees = ("😀"); for (@trees) { print "é $_" }' })
  mend('all safe')
  vim.cmd('edit latin1.pl')
  mend('Fix: ')
  vim.cmd('wall')
end)
if not is_ok then io.stderr:write(problem) end
vim.cmd(is_ok and 'qall!' or 'cquit')
