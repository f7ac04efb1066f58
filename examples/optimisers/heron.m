% The method of heron.py, in the form that most swarm papers' code has.
%   antipode run --algorithm mine=octave:heron.m --algorithm de --problem yao13 --dim 10
function [score, position, curve] = heron(agents, iterations, lb, ub, dim, fobj)
  herons = lb + rand(agents, dim) .* (ub - lb);
  values = zeros(agents, 1);
  for i = 1:agents
    values(i) = fobj(herons(i, :));
  end
  curve = zeros(1, iterations);
  for t = 1:iterations
    for i = 1:agents
      [~, best] = min(values);
      others = herons(ceil(agents * rand(1, 2)), :);
      step = rand(1, dim) .* (herons(best, :) - herons(i, :)) + 0.7 * (others(1, :) - others(2, :));
      trial = min(max(herons(i, :) + step, lb), ub);
      value = fobj(trial);
      if value < values(i)
        herons(i, :) = trial;
        values(i) = value;
      end
    end
    curve(t) = min(values);
  end
  [score, best] = min(values);
  position = herons(best, :);
end
