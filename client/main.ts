document.body.append('batchgame');
