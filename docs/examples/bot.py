# Plays either side: one of the first two legal moves, at random.
import json, random, sys

print(json.dumps({"version": 1}), flush=True)
for line in sys.stdin:
    turn = json.loads(line)
    random.seed(turn["seed"])
    moves = turn["legal"][:2] or [{"type": "resign", "side": turn["side"]}]
    print(json.dumps(random.choice(moves)), flush=True)
