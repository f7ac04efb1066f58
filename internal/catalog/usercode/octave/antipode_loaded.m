function fields = antipode_loaded()
% Lists the names of the functions that have been loaded, and the user's folders that may hold them.
  folders = [{pwd()}, regexp(path(), pathsep(), 'split')];
  is_installed = strncmp(folders, matlabroot(), numel(matlabroot())) & ...
    ~cellfun('isempty', regexp(folders, '/(octave|toolbox)/', 'once'));
  folders = folders(~is_installed & ~strcmp(folders, getenv('ANTIPODE_ADAPTER')));
  fields = cellfun(@(folder) ['folder ' folder], folders, 'UniformOutput', false);
  try
    if exist('OCTAVE_VERSION', 'builtin')
      table = feval('__dump_symtab_info__');
      names = fieldnames(table.function_info);
    else
      [functions, compiled, classes] = inmem();
      names = [functions; compiled; classes];
    end
    fields{end + 1} = ['names ' sprintf('%s ', names{:})];
  catch
    % Without the names, every function in those folders counts.
  end
end
