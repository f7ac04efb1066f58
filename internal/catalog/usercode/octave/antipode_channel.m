function result = antipode_channel(x, fields)
% The pipes to Antipode. Given numbers, this is the objective: of one point, or of a matrix with a
% point in each row. Given a word, it does the adapter's errand.
% It is one locked function, so that its state outlives a `clear all`, and a call costs little.
  persistent inbox outbox is_octave dim over stopped
  if ischar(x)
    if isempty(inbox)
      mlock();
      is_octave = exist('OCTAVE_VERSION', 'builtin') > 0;
    end
    [inbox, outbox] = open_pipes(inbox, outbox);
    switch x
      case 'greet'
        send(outbox, sprintf('antipode adapter\n'), is_octave);
      case 'report'
        report(outbox, fields, is_octave);
      case 'stopped'
        result = stopped;
      case 'task'
        result = receive_task(inbox);
        over = false;
        stopped = false;
        if ~isempty(result)
          dim = result.dim;
        end
    end
    return;
  end

  [count, width] = size(x);
  if width ~= dim || ~isreal(x)
    x = as_rows(x, dim);
    count = size(x, 1);
  end
  if count == 0
    result = zeros(0, 1);
    return;
  end
  if ~over
    frame = [count; reshape(double(x).', [], 1)];
    try
      fwrite(outbox, frame, 'double');
    catch  % after fclose('all')
      [inbox, outbox] = open_pipes(inbox, outbox);
      fwrite(outbox, frame, 'double');
    end
    if is_octave
      fflush(outbox);
    end
    [answer, received] = fread(inbox, count + 1, 'double');
    if received <= count  % Antipode has gone
      exit(0);
    end
    result = answer(2:end);
    over = answer(1) ~= 0;
    if answer(1) ~= 2
      return;
    end
  end
  if stopped  % a try block has swallowed the first error
    antipode_channel('report', [{'done', '', 'leaving'}, antipode_loaded()]);
    exit(0);
  end
  stopped = true;
  error('antipode:stop', 'The budget is spent, or the target is met.');
end

function x = as_rows(x, dim)
  if size(x, 2) ~= dim && isvector(x) && numel(x) == dim
    x = reshape(x, 1, dim);
  end
  if ~ismatrix(x) || size(x, 2) ~= dim
    error('antipode:shape', ['The objective was given the size %s. It takes a point of %d ' ...
      'coordinates, or a matrix with such a point in each row.'], mat2str(size(x)), dim);
  end
  x(imag(x) ~= 0) = NaN;  % a complex point is no point of the box
  x = real(x);
end

function [inbox, outbox] = open_pipes(inbox, outbox)
  if ~is_open(inbox, '/dev/fd/3') || ~is_open(outbox, '/dev/fd/4')
    inbox = fopen('/dev/fd/3', 'r', 'ieee-le');
    outbox = fopen('/dev/fd/4', 'w', 'ieee-le');
  end
end

function yes = is_open(file, name)
  yes = ~isempty(file) && any(fopen('all') == file) && strcmp(fopen(file), name);
end

function task = receive_task(inbox)
  task = [];
  head = fread(inbox, 4, 'double');
  if numel(head) == 4
    task = struct('dim', head(1), 'budget', head(2), 'seed', head(3));
    task.lower = fread(inbox, task.dim, 'double').';
    task.upper = fread(inbox, task.dim, 'double').';
    if head(4) == 1
      task.lower = task.lower(1);
      task.upper = task.upper(1);
    end
  end
end

function report(outbox, fields, is_octave)
  fields(2, :) = {char(0)};
  text = [fields{1:end - 1}];
  if is_octave
    fflush(stdout);
  else
    text = unicode2native(text, 'UTF-8');
  end
  fwrite(outbox, -numel(text), 'double');
  send(outbox, text, is_octave);
end

function send(outbox, text, is_octave)
  fwrite(outbox, text, 'uint8');
  if is_octave
    fflush(outbox);
  end
end
