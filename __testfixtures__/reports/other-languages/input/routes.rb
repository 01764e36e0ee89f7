get '/api/v2/users/:id', to: 'users#show'
