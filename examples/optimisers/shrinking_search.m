% Samples around the best point, in a shrinking cloud. Needs Octave 7 or later.
%   antipode run --algorithm 'cloud=exec:octave-cli -qH shrinking_search.m' --problem yao13
1;

function message = receive()
  line = fscanf(stdin, " %[^\n]", 1);  % fgetl would wait for the first character of the next line
  message = [];
  if ~isempty(line)
    message = jsondecode(line);
  end
end

function send(text)
  disp(text);
  fflush(stdout);
end

task = receive();
while ~isempty(task)
  rand("state", task.seed);
  [lower, upper] = deal(task.lower', task.upper');
  [best, least, radius] = deal(lower + rand(1, task.dim) .* (upper - lower), Inf, 0.5);
  while true
    x = min(max(best + radius * (2 * rand(20, task.dim) - 1) .* (upper - lower), lower), upper);
    send(['{"x": ' strrep(["[" strrep(mat2str(x, 17), ";", "],[") "]"], " ", ",") '}']);
    reply = receive();
    if reply.stop
      break;
    end
    [value, i] = min(reply.f);  % null arrives as NaN, which min passes over
    if value < least
      [best, least] = deal(x(i, :), value);
    else
      radius *= 0.7;
    end
  end
  send('{"done": true}');
  task = receive();
end
