Storage.prototype.remove = function (k) {
  this.removeItem(k);
};
