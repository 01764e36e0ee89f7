var accessToken = 'a key for the map';
