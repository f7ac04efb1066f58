function antipode_adapter()
% Serves a user's optimiser to Antipode, in Octave or MATLAB. The optimiser has the form
%   [score, position, curve] = NAME(agents, iterations, lb, ub, dim, fobj)
% and lies in the working folder. frames.go describes the messages.
  mlock();
  if exist('OCTAVE_VERSION', 'builtin')
    crash_dumps_octave_core(false);
  end
  name = getenv('ANTIPODE_FUNCTION');
  antipode_channel('greet');
  try
    inputs = nargin(name);
  catch problem
    antipode_channel('report', {'refused', ['it cannot be called as a function: ' problem.message]});
    return;
  end
  if inputs >= 0 && inputs < 6
    antipode_channel('report', {'refused', sprintf(['it takes %d inputs, and must have the form ' ...
      '[score, position, curve] = %s(agents, iterations, lb, ub, dim, fobj)'], inputs, name)});
    return;
  end
  antipode_channel('report', {'ready', ''});

  home = pwd();
  folders = path();
  task = antipode_channel('task');
  while ~isempty(task)
    [status, text] = perform(name, task);
    antipode_channel('report', [{status, text}, antipode_loaded()]);
    % Nothing of one run may reach the next.
    cd(home);
    if ~strcmp(path(), folders)
      path(folders);
    end
    clear('global');
    clear('functions');
    task = antipode_channel('task');
  end
end

function [status, text] = perform(name, task)
  status = 'done';
  text = '';
  agents = str2double(getenv('ANTIPODE_AGENTS'));
  iterations = str2double(getenv('ANTIPODE_ITERATIONS'));
  if iterations == 0
    iterations = max(1, floor(task.budget / agents));
  end
  seed_all(task.seed);
  try
    % Its outputs are not needed, since Antipode sees every evaluation.
    feval(name, agents, iterations, task.lower, task.upper, task.dim, @(x) antipode_channel(x));
  catch problem
    % Code may turn the error that stops it into any error of its own.
    if ~antipode_channel('stopped')
      status = 'failed';
      text = explain(problem);
      about_form = 'nonconformant|innerdim|dimagree|DimensionsMustMatch|dimmismatch|antipode:shape';
      if ~isempty(regexp([problem.identifier ' ' problem.message], about_form, 'once'))
        status = 'misfit';
      end
    end
  end
end

function seed_all(seed)
  if exist('OCTAVE_VERSION', 'builtin')
    % Each has a generator of its own, and equal states would tie their numbers together.
    generators = {@rand, @randn, @rande, @randg, @randp};
    for k = 1:numel(generators)
      generators{k}('state', [seed, k]);
    end
  else
    rng('default');
    rng(seed, 'twister');
  end
end

function text = explain(problem)
  text = ['error: ' problem.message];
  for frame = reshape(problem.stack, 1, [])
    if isempty(regexp(frame.file, 'antipode_(adapter|channel)\.m$', 'once'))
      text = sprintf('%s\n  in %s, at line %d of %s', text, frame.name, max(frame.line, 1), frame.file);
    end
  end
end
